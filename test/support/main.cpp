// Boost.Test itself, compiled from its headers so that it follows any compiler and standard
// library.
#define BOOST_TEST_MODULE gray
#include <boost/test/included/unit_test.hpp>
