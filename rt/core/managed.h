// All that emitted code uses of the managed runtime.
#pragma once

#include "rt/core/closure.h"
#include "rt/core/math.h"
#include "rt/core/program.h"
#include "rt/core/random.h"
#include "rt/core/record.h"
#include "rt/core/stack.h"
#include "rt/core/string.h"
#include "rt/core/thread.h"
#include "rt/core/vector.h"
