using System;

static class Queens {
    static long Ways(int board, int files, int rising, int falling) {
        if (files == board) return 1;
        long count = 0;
        for (int rest = board & (board ^ (files | rising | falling)); rest != 0;) {
            int square = rest & -rest;
            rest ^= square;
            count += Ways(board, files | square, (rising | square) << 1, (falling | square) >> 1);
        }
        return count;
    }

    static void Main(string[] args) {
        int largest = int.Parse(args[0]);
        for (int n = 8; n <= largest; n++) Console.WriteLine(Ways((1 << n) - 1, 0, 0, 0));
    }
}
