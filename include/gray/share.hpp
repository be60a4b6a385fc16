#include <gray/ranges/share.hpp>
