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

    /** The known values of one column from a row on, each paired with its row's toa. */
    void addAgainstToa(DayRows rows, int column, int from) {
        double[] values = rows.column(column);
        for (int row = from; row < rows.size(); row++) {
            if (!Double.isNaN(values[row])) {
                add(values[row], rows.toa(row));
            }
        }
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
