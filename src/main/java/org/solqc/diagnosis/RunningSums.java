package org.solqc.diagnosis;

/** The running sums of one variable, paired with another quantity. */
final class RunningSums {
    long count;
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    private double sum;
    private double squares;
    private double otherSum;
    private double otherSquares;
    private double products;

    void add(double value, double other) {
        count++;
        if (value < min) {
            min = value;
        }
        if (value > max) {
            max = value;
        }
        sum += value;
        squares += value * value;
        otherSum += other;
        otherSquares += other * other;
        products += value * other;
    }

    double mean() {
        return sum / count;
    }

    double otherMean() {
        return otherSum / count;
    }

    double correlation() {
        return min == max
                ? 0
                : (products - sum * otherSum / count)
                        / Math.sqrt((squares - sum * sum / count) * (otherSquares - otherSum * otherSum / count));
    }
}
