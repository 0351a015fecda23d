using System;

sealed class Point {
    public readonly double X, Y;
    public Point(double x, double y) { X = x; Y = y; }
}

enum Axis { Across, Up }

abstract class Term {
    public abstract int Size { get; }
    public abstract double At(Point p);
    public abstract Term Derived(Axis along);
    public abstract bool Matches(Term other);

    public static Term operator +(Term a, Term b) {
        if (a is Constant first) {
            if (b is Constant second) return new Constant(first.Value + second.Value);
            return first.Value == 0 ? b : new Sum(a, b);
        }
        if (b is Constant) return b + a;
        if (a is Scaled left && b is Scaled right) {
            if (!left.Inner.Matches(right.Inner)) return new Sum(a, b);
            return new Constant(left.Factor + right.Factor) * left.Inner;
        }
        return a.Matches(b) ? new Constant(2) * a : new Sum(a, b);
    }

    public static Term operator *(Term a, Term b) {
        if (a is Constant first) {
            if (b is Constant second) return new Constant(first.Value * second.Value);
            if (b is Scaled scaled) return new Constant(first.Value * scaled.Factor) * scaled.Inner;
            if (first.Value == 0) return a;
            return first.Value == 1 ? b : new Scaled(first.Value, b);
        }
        if (b is Constant) return b * a;
        if (a is Scaled left && b is Scaled right) {
            return new Constant(left.Factor * right.Factor) * (left.Inner * right.Inner);
        }
        if (a is Power p && b is Power q) {
            return p.Inner.Matches(q.Inner) ? p.Inner.Raised(p.Exponent + q.Exponent) : new Product(a, b);
        }
        return a.Matches(b) ? a.Raised(2) : new Product(a, b);
    }

    public virtual Term Raised(int exponent) => exponent == 1 ? this : new Power(this, exponent);
}

sealed class Constant : Term {
    public readonly double Value;
    public Constant(double value) { Value = value; }
    public override int Size => 1;
    public override double At(Point p) => Value;
    public override Term Derived(Axis along) => new Constant(0);
    public override bool Matches(Term other) => other is Constant b && Value == b.Value;
}

sealed class Variable : Term {
    readonly Axis direction;
    public Variable(Axis direction) { this.direction = direction; }
    public override int Size => 1;
    public override double At(Point p) => direction == Axis.Across ? p.X : p.Y;
    public override Term Derived(Axis along) => new Constant(direction == along ? 1 : 0);
    public override bool Matches(Term other) => other is Variable b && direction == b.direction;
}

abstract class Pair : Term {
    public readonly Term Left, Right;
    protected Pair(Term left, Term right) { Left = left; Right = right; }
    public override int Size => 1 + Left.Size + Right.Size;
}

sealed class Sum : Pair {
    public Sum(Term left, Term right) : base(left, right) {}
    public override double At(Point p) => Left.At(p) + Right.At(p);
    public override Term Derived(Axis along) => Left.Derived(along) + Right.Derived(along);
    public override bool Matches(Term other) => other is Sum b && Left.Matches(b.Left) && Right.Matches(b.Right);
}

sealed class Product : Pair {
    public Product(Term left, Term right) : base(left, right) {}
    public override double At(Point p) => Left.At(p) * Right.At(p);
    public override Term Derived(Axis along) => Left.Derived(along) * Right + Left * Right.Derived(along);
    public override bool Matches(Term other) => other is Product b && Left.Matches(b.Left) && Right.Matches(b.Right);
}

sealed class Scaled : Term {
    public readonly double Factor;
    public readonly Term Inner;
    public Scaled(double factor, Term inner) { Factor = factor; Inner = inner; }
    public override int Size => 1 + Inner.Size;
    public override double At(Point p) => Factor * Inner.At(p);
    public override Term Derived(Axis along) => new Constant(Factor) * Inner.Derived(along);
    public override bool Matches(Term other) => other is Scaled b && Factor == b.Factor && Inner.Matches(b.Inner);
}

sealed class Power : Term {
    public readonly Term Inner;
    public readonly int Exponent;
    public Power(Term inner, int exponent) { Inner = inner; Exponent = exponent; }
    public override int Size => 1 + Inner.Size;

    public override double At(Point p) {
        double once = Inner.At(p), result = 1;
        for (int i = 0; i < Exponent; i++) result *= once;
        return result;
    }

    public override Term Derived(Axis along) =>
        new Constant(Exponent) * Inner.Raised(Exponent - 1) * Inner.Derived(along);
    public override bool Matches(Term other) => other is Power b && Exponent == b.Exponent && Inner.Matches(b.Inner);
    public override Term Raised(int exponent) => Inner.Raised(Exponent * exponent);
}

// 1 / (1 + inner squared), which has no poles.
sealed class Bell : Term {
    readonly Term inner;
    public Bell(Term inner) { this.inner = inner; }
    public override int Size => 1 + inner.Size;

    public override double At(Point p) {
        double value = inner.At(p);
        return 1 / (1 + value * value);
    }

    public override Term Derived(Axis along) => new Constant(-2) * Raised(2) * (inner * inner.Derived(along));
    public override bool Matches(Term other) => other is Bell b && inner.Matches(b.inner);
}

static class Calculus {
    static int seed = 11;

    static int Random(int limit) {
        seed = seed * 1103515245 + 12345;
        return ((seed >> 8) & 8388607) % limit;
    }

    static Term Formula(int depth) {
        int choice = Random(10);
        if (depth == 0) {
            if (choice < 4) return new Variable(Axis.Across);
            if (choice < 7) return new Variable(Axis.Up);
            return new Constant((1 + Random(6)) / 4.0);
        }
        Term first = Formula(depth - 1);
        if (choice < 4) return first + Formula(depth - 1);
        if (choice < 7) return first * Formula(depth - 1);
        if (choice < 8) return first.Raised(2 + Random(2));
        return new Bell(first);
    }

    static void Main(string[] args) {
        int rounds = int.Parse(args[0]);
        const double step = 0.00001;
        long nodes = 0;
        int agreed = 0, convex = 0;
        for (int round = 0; round < rounds; round++) {
            Term formula = Formula(5);
            Term slope = formula.Derived(Axis.Across);
            Term curvature = slope.Derived(Axis.Across) + formula.Derived(Axis.Up).Derived(Axis.Up);
            nodes += curvature.Size + curvature.Derived(Axis.Up).Size;

            var here = new Point(Random(100) / 100.0, Random(100) / 100.0);
            double rise = formula.At(new Point(here.X + step, here.Y)) - formula.At(new Point(here.X - step, here.Y));
            double exact = slope.At(here);
            if (Math.Abs(rise / (2 * step) - exact) < 0.0001 * (1 + Math.Abs(exact))) agreed++;
            if (curvature.At(here) > 0) convex++;
        }
        Console.WriteLine("{0} nodes", nodes);
        Console.WriteLine("{0} of {1} slopes agree", agreed, rounds);
        Console.WriteLine("{0} curve upwards", convex);
    }
}
