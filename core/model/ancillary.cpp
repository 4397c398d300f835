#include "core/model/ancillary.h"

#include "core/base/text.h"

namespace nodal {

QString Storage::problem() const {
    if (initialSocMwh < minSocMwh || initialSocMwh > maxSocMwh)
        return Text::tr("%1 starts with a state of charge outside its limits.").arg(resource);
    return {};
}

} // namespace nodal
