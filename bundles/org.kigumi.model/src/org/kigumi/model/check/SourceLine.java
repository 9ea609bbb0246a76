package org.kigumi.model.check;

import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.kigumi.model.Document;

/** The line of a file from which an object was read. It is not saved. */
public final class SourceLine extends AdapterImpl {
  private final int line;

  private SourceLine(int line) {
    this.line = line;
  }

  public static void mark(EObject object, int line) {
    object.eAdapters().add(new SourceLine(line));
  }

  /** Of the object or the nearest that holds it, short of the file's root; 0 if unknown. */
  public static int lineOf(EObject object) {
    for (EObject each = object;
        each != null && !(each instanceof Document);
        each = each.eContainer()) {
      for (Object adapter : each.eAdapters()) {
        if (adapter instanceof SourceLine origin) {
          return origin.line;
        }
      }
    }
    return 0;
  }
}
