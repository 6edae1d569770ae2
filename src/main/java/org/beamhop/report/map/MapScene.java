package org.beamhop.report.map;

import java.util.List;
import org.beamhop.report.chart.Series;

/**
 * What a map figure shows, in the coordinates of its frame.
 *
 * @param layers drawn in order: {@code DOTS}, {@code DIAMONDS} and {@code CROSSES} are points,
 *     {@code DISCS} are filled outlines, and the rest are lines. A NaN point separates two
 *     outlines.
 * @param dotRadius in units of the drawing
 * @param crowded whether there are so many points that they share their spots
 */
public record MapScene(
    String remark,
    MapFrame frame,
    List<double[]> coast,
    List<Series> layers,
    double dotRadius,
    boolean crowded) {}
