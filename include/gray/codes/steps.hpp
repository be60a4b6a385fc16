#include <gray/codes/sequence.hpp>
