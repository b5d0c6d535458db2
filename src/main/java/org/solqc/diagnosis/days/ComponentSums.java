package org.solqc.diagnosis.days;

import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;

/** How global, direct and diffuse fit together over one day. */
public final class ComponentSums {
    public static final int BAND_DEGREES = 5;
    private static final int BANDS = 90 / BAND_DEGREES;
    private static final double[] BAND_ENDS = IntStream.rangeClosed(1, BANDS)
            .mapToDouble(band -> Math.cos(Math.toRadians(band * (double) BAND_DEGREES)))
            .toArray();
    private static final List<String> NAMES = DayRows.COMPONENTS;

    public final RunningSums beams = new RunningSums();
    private final float[] global = new float[BANDS];
    private final float[] summed = new float[BANDS];
    /** By the columns taken as ghi and as dni. */
    private final double[] misfits = new double[NAMES.size() * NAMES.size()];

    private final double[] totals = new double[NAMES.size()];
    private double levelMisfit;
    private double overcastGlobal;
    private double overcastSum;
    private int band;

    public void add(double ghi, double dni, double dhi, double mu) {
        while (band < BANDS - 1 && mu < BAND_ENDS[band]) {
            band++;
        }
        while (band > 0 && mu >= BAND_ENDS[band - 1]) {
            band--;
        }
        global[band] += (float) ghi;
        summed[band] += (float) (dhi + dni * mu);
        beams.add(ghi - dhi, dni * mu);
        levelMisfit += Math.abs(ghi - dhi - dni);
        addMisfits(0, ghi, dni, dhi, mu);
        addMisfits(1, dni, dhi, ghi, mu);
        addMisfits(2, dhi, ghi, dni, mu);
    }

    /** For a row that {@link #add} has had, and that has no beam. */
    public void addOvercast(double ghi, double sum) {
        overcastGlobal += ghi;
        overcastSum += sum;
    }

    private void addMisfits(int column, double asGhi, double next, double last, double mu) {
        totals[column] += asGhi;
        misfits[3 * column + (column + 1) % 3] += Math.abs(asGhi - last - next * mu);
        misfits[3 * column + (column + 2) % 3] += Math.abs(asGhi - next - last * mu);
    }

    public double misfit(String asGhi, String asDni, String asDhi) {
        if (!new HashSet<>(List.of(asGhi, asDni, asDhi)).containsAll(NAMES)) {
            throw new IllegalArgumentException("misfit takes ghi, dni and dhi, in any order");
        }
        int column = NAMES.indexOf(asGhi);
        return misfits[3 * column + NAMES.indexOf(asDni)] / Math.abs(totals[column]);
    }

    public double levelMisfit() {
        return levelMisfit / Math.abs(totals[0]);
    }

    public static double overcastClosure(List<ComponentSums> days) {
        return days.stream().mapToDouble(day -> day.overcastGlobal).sum()
                / days.stream().mapToDouble(day -> day.overcastSum).sum();
    }

    public static double closure(List<ComponentSums> days, double fromZenith, double toZenith) {
        double ghi = 0;
        double sum = 0;
        for (ComponentSums day : days) {
            for (int i = (int) Math.max(0, Math.round(fromZenith / BAND_DEGREES));
                    i < Math.min(BANDS, Math.round(toZenith / BAND_DEGREES));
                    i++) {
                ghi += day.global[i];
                sum += day.summed[i];
            }
        }
        return sum > 0 ? ghi / sum : Double.NaN;
    }
}
