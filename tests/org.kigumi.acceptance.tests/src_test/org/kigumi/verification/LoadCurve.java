package org.kigumi.verification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.TextFile;

/** Load against deformation as it was logged or computed, each point a pair. */
record LoadCurve(List<double[]> points) {
  /** A tonne-force in kN, and so a kilogram-force in N. */
  static final double TONF = 9.80665;

  /** The rows of numbers in one of Nakaji's files. */
  static List<double[]> rows(String file) throws InputException {
    return TextFile.read(Checkout.thirdParty(file))
        .lines()
        .map(String::strip)
        .filter(line -> line.matches("[-+0-9.eE\\s]+"))
        .map(line -> Arrays.stream(line.split("\\s+")).mapToDouble(Double::parseDouble).toArray())
        .filter(row -> row.length > 1)
        .toList();
  }

  /** Whichever way it was pushed. */
  static LoadCurve of(List<List<Double>> pushed) {
    double sign = Math.signum(pushed.stream().limit(20).mapToDouble(List::getLast).sum());
    return new LoadCurve(
        pushed.stream()
            .map(point -> new double[] {sign * point.getFirst(), sign * point.getLast()})
            .toList());
  }

  LoadCurve scaled(double deformation, double load) {
    return new LoadCurve(
        points.stream()
            .map(point -> new double[] {deformation * point[0], load * point[1]})
            .toList());
  }

  /** The points that go further toward plus than any before. */
  LoadCurve envelope() {
    List<double[]> furthest = new ArrayList<>(List.of(new double[2]));
    points.stream().filter(point -> point[0] > furthest.getLast()[0]).forEachOrdered(furthest::add);
    return new LoadCurve(furthest);
  }

  LoadCurve upTo(double deformation) {
    return new LoadCurve(points.stream().takeWhile(point -> point[0] <= deformation).toList());
  }

  double[] peak() {
    return points.stream().max(Comparator.comparingDouble(point -> point[1])).orElseThrow();
  }

  /** Where it first gets there; NaN if it never does. */
  double at(double deformation) {
    for (int i = 1; i < points.size(); i++) {
      double[] from = points.get(i - 1);
      double[] to = points.get(i);
      if (to[0] >= deformation) {
        return from[1] + (to[1] - from[1]) * (deformation - from[0]) / (to[0] - from[0]);
      }
    }
    return Double.NaN;
  }

  /** Deformation against load. */
  LoadCurve inverse() {
    return new LoadCurve(points.stream().map(point -> new double[] {point[1], point[0]}).toList());
  }
}
