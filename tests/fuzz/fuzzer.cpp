#include "tests/fuzz/checks.h"

#include <cstddef>

// The build names the reader.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    nodal::fuzz::CHECK({data, size});
    return 0;
}
