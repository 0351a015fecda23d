// The functions of libm, under names that the C++ compiler does not know. It would work out a call with constant
// arguments more exactly than libm does, and a program's last digits would then depend on -O.
#pragma once

namespace ta::rt::math {

[[gnu::const]] double sin(double x) noexcept asm("sin");
[[gnu::const]] double cos(double x) noexcept asm("cos");
[[gnu::const]] double tan(double x) noexcept asm("tan");
[[gnu::const]] double asin(double x) noexcept asm("asin");
[[gnu::const]] double acos(double x) noexcept asm("acos");
[[gnu::const]] double atan(double x) noexcept asm("atan");
[[gnu::const]] double atan2(double y, double x) noexcept asm("atan2");
[[gnu::const]] double sinh(double x) noexcept asm("sinh");
[[gnu::const]] double cosh(double x) noexcept asm("cosh");
[[gnu::const]] double tanh(double x) noexcept asm("tanh");
[[gnu::const]] double gamma(double x) noexcept asm("tgamma");
[[gnu::const]] double exp(double x) noexcept asm("exp");
[[gnu::const]] double log(double x) noexcept asm("log");
[[gnu::const]] double pow(double base, double exponent) noexcept asm("pow");

}  // namespace ta::rt::math
