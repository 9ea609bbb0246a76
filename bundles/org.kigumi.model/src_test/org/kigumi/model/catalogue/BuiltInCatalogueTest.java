package org.kigumi.model.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kigumi.model.Basis;
import org.kigumi.model.House;
import org.kigumi.model.Joint;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.KigumiPackage;
import org.kigumi.model.Specification;
import org.kigumi.model.TensionSpring;
import org.kigumi.model.check.ModelCheck;
import org.kigumi.model.check.ProblemCollector;

class BuiltInCatalogueTest {
  @Test
  void everyEntryIsNamedSourcedAndValid() {
    House house = KigumiFactory.eINSTANCE.createHouse();
    house.getSpecifications().addAll(EcoreUtil.copyAll(BuiltInCatalogue.entries()));
    ProblemCollector problems = new ProblemCollector();
    ModelCheck.run(house, problems);
    assertEquals(
        List.of(),
        problems.list().stream().filter(problem -> !problem.element().isEmpty()).toList());
    for (Specification entry : house.getSpecifications()) {
      assertFalse(
          entry.getName().isBlank()
              || entry.getJapaneseName().isBlank()
              || entry.getBasis() == Basis.UNSTATED,
          entry.getId());
      assertTrue(
          entry
              .getSource()
              .matches(
                  "(Nakagawa 2019|HOWTEC 2025|Notification \\d+-\\d+|Enforcement Order|Design manual for buildings on stones 2019), .+"),
          entry.getId());
    }
  }

  /**
   * A slip of a digit or a unit would put the peak out of all proportion to the rating in the name.
   */
  @ParameterizedTest
  @CsvSource({
    "hold-down-15, 15",
    "hold-down-20, 20",
    "hold-down-25, 25",
    "retrofit-hold-down-15, 15",
    "retrofit-hold-down-25, 25",
    "retrofit-plate-8.5, 8.5",
    "retrofit-plate-5.1, 5.1",
    "retrofit-plate-2.1, 2.1"
  })
  void hardwarePeaksAtOneAndAHalfToThreeTimesItsRating(String id, double rating) {
    TensionSpring spring =
        ((Joint) BuiltInCatalogue.copyOf(KigumiPackage.Literals.JOINT, id).orElseThrow())
            .getTension();
    double peak =
        spring.getK1() * spring.getD1() + spring.getK2() * (spring.getD2() - spring.getD1());
    assertEquals(2.25, peak / 1000 / rating, 0.75);
  }
}
