#pragma once
#include "hash_policy.hpp"
#include "tree_policy.hpp"
#include "trie_policy.hpp"

namespace __gnu_pbds {
template <class Key, class Mapped, class Less = void, class Tag = void,
          template <class...> class Update = null_node_update, class Allocator = void>
class tree;
template <class Key, class Mapped, class Traits = void, class Tag = void,
          template <class...> class Update = null_node_update, class Allocator = void>
class trie;
template <class Key, class Mapped, class Hash = void, class Equal = void, class Range = void, class Probe = void,
          class Resize = void, bool StoresHash = false, class Allocator = void>
class gp_hash_table;
template <class Key, class Mapped, class Hash = void, class Equal = void, class Range = void, class Resize = void,
          bool StoresHash = false, class Allocator = void>
class cc_hash_table;
} // namespace __gnu_pbds
