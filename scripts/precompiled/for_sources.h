#include <functional>
#include <map>
#include <set>

#include "geometry/builder.h"
