package org.solqc.diagnosis.days;

/** The running sums of one variable, paired with another quantity. */
public final class RunningSums {
    public long count;
    public double min = Double.POSITIVE_INFINITY;
    public double max = Double.NEGATIVE_INFINITY;
    private double sum;
    private double squares;
    private double otherSum;
    private double otherSquares;
    private double products;

    public void add(double value, double other) {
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

    public double mean() {
        return sum / count;
    }

    public double otherMean() {
        return otherSum / count;
    }

    public double correlation() {
        return min == max
                ? 0
                : (products - sum * otherSum / count)
                        / Math.sqrt((squares - sum * sum / count) * (otherSquares - otherSum * otherSum / count));
    }
}
