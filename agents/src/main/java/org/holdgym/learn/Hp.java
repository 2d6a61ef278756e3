package org.holdgym.learn;

final class Hp {
  static double get(String n, double d) { return Double.parseDouble(System.getProperty(n, "" + d)); }
}
