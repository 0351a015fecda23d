using System;
using System.Collections.Generic;

sealed class Matrix {
    public readonly int Size;
    readonly List<double> cells = new List<double>();

    public Matrix(int order) {
        Size = order;
        for (int i = 0; i < order * order; i++) cells.Add(0.0);
    }

    public double this[int row, int column] {
        get { return cells[row * Size + column]; }
        set { cells[row * Size + column] = value; }
    }

    public static Matrix operator *(Matrix a, Matrix b) {
        int n = a.Size;
        var product = new Matrix(n);
        for (int row = 0; row < n; row++) {
            for (int column = 0; column < n; column++) {
                double sum = 0;
                for (int k = 0; k < n; k++) sum += a[row, k] * b[k, column];
                product[row, column] = sum;
            }
        }
        return product;
    }
}

static class Matrices {
    static void Main(string[] args) {
        int n = int.Parse(args[0]);
        var chain = new Matrix(n);
        for (int row = 0; row < n; row++) {
            double total = 0;
            for (int column = 0; column < n; column++) {
                chain[row, column] = 1 + (row * 31 + column * column) % (column + 2);
                total += chain[row, column];
            }
            for (int column = 0; column < n; column++) chain[row, column] /= total;
        }
        for (int step = 0; step < 12; step++) chain = chain * chain;
        Console.WriteLine("{0:F6} {1:F6}", chain[0, 0], chain[n - 1, n - 1]);
    }
}
