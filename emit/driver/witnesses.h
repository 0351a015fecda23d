// The paths that tell whether a build would come out the same again: the files that the C++ compiler and the linker
// read, and their rivals, which are the places where a new file would be found instead of one of those.
#pragma once

#include <optional>

#include "emit/driver/installation.h"
#include "emit/driver/native.h"
#include "emit/driver/request.h"
#include "emit/driver/workspace.h"

namespace ta::driver {

// `product` was built with `Listing::Everything`. Nothing if files cannot tell, as for C++ that uses __TIME__.
std::optional<Words> find_witnesses(const Product& product, const Request& request, const Installation& installation,
                                    Workspace& workspace);

}  // namespace ta::driver
