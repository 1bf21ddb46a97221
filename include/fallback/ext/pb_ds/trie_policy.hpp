#pragma once
#include "tag_and_trait.hpp"

namespace __gnu_pbds {
template <class...> struct trie_string_access_traits;
template <class...> class trie_prefix_search_node_update;
template <class...> class trie_order_statistics_node_update;
} // namespace __gnu_pbds
