// Includes the whole library, except for <gray/parallel.hpp> and the {fmt} support in
// <gray/fmt.hpp>.
#pragma once

#include <gray/detail/standard.hpp>
#ifdef GRAY_DETAIL_CXX20

#include <gray/detail/compiler.hpp>

// The first libstdc++ header removes the macros `min` and `max`. Include one before saving those
// macros, so that the `pop_macro` below does not bring them back.
#include <cstddef>

// Protect the library from what the user has declared so far: the macros of windows.h, and globals
// that have the same name as one of our parameters.
#pragma push_macro("min")
#pragma push_macro("max")
#undef min
#undef max
GRAY_DETAIL_PRAGMA(GCC diagnostic push)
GRAY_DETAIL_PRAGMA(GCC diagnostic ignored "-Wshadow")

#include <gray/algorithms/argmin.hpp>
#include <gray/algorithms/checks.hpp>
#include <gray/algorithms/count_if.hpp>
#include <gray/algorithms/displacement.hpp>
#include <gray/algorithms/for_each.hpp>
#include <gray/algorithms/histogram.hpp>
#include <gray/algorithms/ranked.hpp>
#include <gray/algorithms/smallest.hpp>
#include <gray/algorithms/split.hpp>
#include <gray/algorithms/sum_of.hpp>
#include <gray/bulk.hpp>
#include <gray/codes/balanced.hpp>
#include <gray/codes/combinations.hpp>
#include <gray/codes/compositions.hpp>
#include <gray/codes/cycle.hpp>
#include <gray/codes/from_table.hpp>
#include <gray/codes/gillham.hpp>
#include <gray/codes/hilbert.hpp>
#include <gray/codes/long_run.hpp>
#include <gray/codes/minterms.hpp>
#include <gray/codes/modular_tuples.hpp>
#include <gray/codes/monotone.hpp>
#include <gray/codes/multiset_permutations.hpp>
#include <gray/codes/permutations.hpp>
#include <gray/codes/sequence.hpp>
#include <gray/codes/set_partitions.hpp>
#include <gray/codes/single_track.hpp>
#include <gray/codes/subsets.hpp>
#include <gray/codes/tuples.hpp>
#include <gray/codes/wide_sequence.hpp>
#include <gray/coroutines/generate.hpp>
#include <gray/coroutines/generator.hpp>
#include <gray/logic/equations.hpp>
#include <gray/logic/karnaugh_map.hpp>
#include <gray/logic/minimal.hpp>
#include <gray/logic/table.hpp>
#include <gray/order/binary_step.hpp>
#include <gray/order/code_view.hpp>
#include <gray/order/cyclic_steps.hpp>
#include <gray/order/order.hpp>
#include <gray/order/steps.hpp>
#include <gray/ranges/share.hpp>
#include <gray/spatial/hilbert_cover.hpp>
#include <gray/spatial/hilbert_grid.hpp>
#include <gray/spatial/hilbert_key.hpp>
#include <gray/spatial/hilbert_runs.hpp>
#include <gray/spatial/wide_hilbert_key.hpp>
#include <gray/version.hpp>
#include <gray/views/encode.hpp>
#include <gray/views/hamming.hpp>
#include <gray/views/incremental.hpp>
#include <gray/views/minterms.hpp>
#include <gray/views/quadratic_sums.hpp>
#include <gray/views/rank_in.hpp>
#include <gray/views/reflect.hpp>
#include <gray/views/results_of.hpp>
#include <gray/views/steps.hpp>
#include <gray/views/subset_sums.hpp>
#include <gray/views/violations.hpp>
#include <gray/views/with_input.hpp>
#include <gray/words/differing.hpp>
#include <gray/words/encode.hpp>
#include <gray/words/hamming.hpp>
#include <gray/words/minterm.hpp>
#include <gray/words/neighbours.hpp>
#include <gray/words/violation.hpp>

GRAY_DETAIL_PRAGMA(GCC diagnostic pop)
#pragma pop_macro("max")
#pragma pop_macro("min")

#endif
