// What changes between neighbours in the codes that change more than one bit of a word.
#pragma once

#include <gray/base/text.hpp>

#include <string>

namespace gray {

struct tuple_step {
    int position = 0;
    int from = 0;
    int to = 0;

    friend bool operator==(const tuple_step&, const tuple_step&) = default;
};

/// Either is -1 where a step only adds or only removes.
struct combination_step {
    int removed = 0;
    int added = 0;

    friend bool operator==(const combination_step&, const combination_step&) = default;
};

struct permutation_step {
    int position = 0; ///< Swapped with `position + 1`.

    friend bool operator==(const permutation_step&, const permutation_step&) = default;
};

/// One unit moves between two positions.
struct transfer_step {
    int from = 0;
    int to = 0;

    friend bool operator==(const transfer_step&, const transfer_step&) = default;
};

/// Two positions exchange their entries; `first` is the lower.
struct swap_step {
    int first = 0;
    int second = 0;

    friend bool operator==(const swap_step&, const swap_step&) = default;
};

namespace detail {

template <>
struct printer<tuple_step> {
    static std::string text(tuple_step step) {
        return concatenate("position ", step.position, ": ", step.from, " -> ", step.to);
    }
};

template <>
struct printer<combination_step> {
    static std::string text(combination_step step) {
        if (step.removed < 0 || step.added < 0) {
            return step.removed < 0 ? concatenate(step.added, " in")
                                    : concatenate(step.removed, " out");
        }
        return concatenate(step.removed, " out, ", step.added, " in");
    }
};

template <>
struct printer<permutation_step> {
    static std::string text(permutation_step step) {
        return concatenate("swap ", step.position, " and ", step.position + 1LL);
    }
};

template <>
struct printer<transfer_step> {
    static std::string text(transfer_step step) {
        return concatenate("move ", step.from, " -> ", step.to);
    }
};

template <>
struct printer<swap_step> {
    static std::string text(swap_step step) {
        return concatenate("swap ", step.first, " and ", step.second);
    }
};

} // namespace detail
} // namespace gray
