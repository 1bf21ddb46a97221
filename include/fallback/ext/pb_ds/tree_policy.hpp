#pragma once
#include "tag_and_trait.hpp"

namespace __gnu_pbds {
template <class...> class tree_order_statistics_node_update;
} // namespace __gnu_pbds
