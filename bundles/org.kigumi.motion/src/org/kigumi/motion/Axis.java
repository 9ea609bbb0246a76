package org.kigumi.motion;

/** A direction of the house. North-south records go to X, east-west ones to Y. */
public enum Axis {
  X,
  Y,
  Z
}
