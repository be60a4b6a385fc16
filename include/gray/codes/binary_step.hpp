#include <gray/order/binary_step.hpp>
