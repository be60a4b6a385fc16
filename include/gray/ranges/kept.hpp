#include <gray/ranges/saved_element.hpp>
