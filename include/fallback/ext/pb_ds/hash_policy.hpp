#pragma once
#include "tag_and_trait.hpp"

namespace __gnu_pbds {
template <class...> class linear_probe_fn;
template <class...> class quadratic_probe_fn;
template <class...> class direct_mask_range_hashing;
template <class...> class direct_mod_range_hashing;
template <class...> class hash_exponential_size_policy;
class hash_prime_size_policy;
template <bool External = false, class Size = void> class hash_load_check_resize_trigger;
template <class Sizes = void, class Trigger = void, bool External = false, class Size = void>
class hash_standard_resize_policy;
} // namespace __gnu_pbds
