package org.kigumi.cad.survey;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.check.ProblemCollector;

/**
 * All that was read from a file.
 *
 * @param storeys the height of each that the file names
 * @param importLog with every element of the file, and the reason for each that gives no piece
 * @param own the house that Kigumi wrote into the file, less its elements
 * @param given the elements of that house, whose points are bare coordinates. One that has been
 *     reshaped since has pieces too
 */
public record CadModel(
    String name,
    List<Storey> storeys,
    List<CadSolid> pieces,
    ImportLog importLog,
    Optional<House> own,
    Map<CadElement, Element> given) {
  /** Some three hundred houses. */
  public static final int MOST_PIECES = 200_000;

  public record Storey(String name, double z) {}

  /** Of a house that was typed or drawn, so that its frame can be tidied. */
  public static CadModel of(House house) {
    House own = EcoreUtil.copy(house);
    ImportLog importLog = new ImportLog();
    Map<CadElement, Element> given = new LinkedHashMap<>();
    for (Element element : List.copyOf(own.getElements())) {
      CadElement source =
          new CadElement(
              ProblemCollector.kindOf(element.eClass()),
              String.valueOf(given.size() + 1),
              "",
              Objects.toString(element.getId(), ""));
      importLog.open(source);
      given.put(source, element);
    }
    own.getElements().clear();
    return new CadModel(
        Objects.toString(house.getName(), ""),
        List.of(),
        List.of(),
        importLog,
        Optional.of(own),
        given);
  }
}
