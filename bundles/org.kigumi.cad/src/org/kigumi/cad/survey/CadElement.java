package org.kigumi.cad.survey;

import org.kigumi.io.TextFile;

/**
 * One element of a CAD file.
 *
 * @param type its class or tag
 * @param place its number or line, which no other has
 * @param id its GUID; may be empty
 */
public record CadElement(String type, String place, String id, String name) {
  /** Such as "IfcBeam #12 Ridge". */
  public String label() {
    return (type + " " + place + " " + TextFile.excerpt(name)).strip();
  }
}
