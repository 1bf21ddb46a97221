#pragma once
#include "tag_and_trait.hpp"

namespace __gnu_pbds {
template <class...> class priority_queue;
} // namespace __gnu_pbds
