package org.kigumi.edit.tool;

/** What a tool needs the user to point at. */
public enum ToolTarget {
  POINT,
  LINE,
  BOX,
  /** It cannot be used on this kind of sheet. */
  NONE
}
