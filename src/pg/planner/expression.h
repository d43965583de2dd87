// Reading and building the planner's expressions. These call the server directly.
#pragma once

#include <initializer_list>
#include <new>
#include <string_view>

#include "pg/bridge/server.h"

extern "C" {
#include <nodes/pathnodes.h>
}

namespace spatial::pg {

template <class T>
Node* as_node(T* node) {
  return reinterpret_cast<Node*>(node);
}

inline Expr* as_expression(Node* node) { return reinterpret_cast<Expr*>(node); }

template <class T>
T* copy_of(const T* node) {
  return static_cast<T*>(copyObjectImpl(node));
}

template <class T>
T* shallow_copy(const T& node) {
  return new (palloc(sizeof(T))) T(node);
}

// A call of a function, by its name or through an operator.
struct Call {
  Oid function = InvalidOid;
  List* arguments = NIL;
};
std::optional<Call> as_call(Node* expression);

// The name of a function that is declared with SUPPORT spatial_support, and otherwise an empty one. Only a superuser
// can give a function a support function, so no other user can pass one off as ours.
std::string_view name_if_supported(Oid function);

// Whether a change in these parameters can change the expression's value.
bool depends_on(Node* expression, const Bitmapset* parameters);

// RestrictInfos, sorted as the server sorts those of its own plans.
List* in_order_of_testing(PlannerInfo* root, const List* restrictions);

Node* make_float8(double number);

// These find our objects as own_objects.h does. They give null if an argument is null, or if the installed version of
// the extension lacks the object.
Node* call_own_function(const char* name, std::initializer_list<Node*> arguments, Oid sibling);
// The operands are of one type.
Node* call_own_operator(const char* name, Node* left, Node* right, Oid sibling);

}  // namespace spatial::pg
