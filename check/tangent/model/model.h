// What is known of a Tangent program, and the questions that can be asked of it.
//
//   entities.h  types, phrases, scopes and the trees of bodies
//   checker.h   owns them all, and takes diagnostics
//   phrases.h   a phrase's signature, and the copies of a generic one
//   classes.h   the members of a class, and which serves for which
//   types.h     subtyping and the type operators; as it is structural, this and classes.h define each other
//   spelling.h  how all these are named in messages
#pragma once

#include "check/tangent/model/checker.h"
#include "check/tangent/model/classes.h"
#include "check/tangent/model/phrases.h"
#include "check/tangent/model/spelling.h"
#include "check/tangent/model/types.h"
