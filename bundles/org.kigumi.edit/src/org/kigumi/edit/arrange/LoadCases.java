package org.kigumi.edit.arrange;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.HouseEdit;
import org.kigumi.io.Messages;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.LoadCase;
import org.kigumi.model.PushCase;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.Shock;
import org.kigumi.motion.RecordUnit;
import org.kigumi.motion.generate.BuiltInWave;
import org.kigumi.motion.read.RecordHints;

/** Adds load cases, and keeps their records findable. */
public final class LoadCases {
  private static final Messages TEXT = Messages.of(LoadCases.class);

  /** The attributes of a shock that may name a file. */
  public static final List<EAttribute> FILES =
      List.of(Literals.SHOCK__MOTION, Literals.SHOCK__X, Literals.SHOCK__Y, Literals.SHOCK__Z);

  private LoadCases() {}

  public static ShakeCase shake(String id, String wave) {
    ShakeCase shake = KigumiFactory.eINSTANCE.createShakeCase();
    shake.setId(id);
    shake.getShocks().add(KigumiFactory.eINSTANCE.createShock());
    shake.getShocks().getFirst().setMotion(wave);
    return shake;
  }

  /** What is run where a house has no case. */
  public static ShakeCase veryRare() {
    return shake(TEXT.get("case.veryRare"), "very-rare");
  }

  public static ShakeCase rare() {
    return shake(TEXT.get("case.rare"), "rare");
  }

  public static HouseEdit addShake() {
    return addShake(TEXT.get("case.shake"), "very-rare");
  }

  public static HouseEdit addShake(String id, String motion) {
    return add(shake(id, motion));
  }

  public static boolean namesWholeRecord(EAttribute attribute) {
    return attribute == Literals.SHOCK__MOTION;
  }

  /**
   * Names a file in some shocks, with what it leaves unsaid. The unit and step of an earlier record
   * must not outlive it, but those of a shock's other directions stay.
   */
  public static HouseEdit useRecord(
      List<? extends EObject> shocks, EAttribute attribute, String name, RecordHints hints) {
    return new HouseEdit(
        TEXT.get("case.record"),
        context -> {
          for (EObject target : shocks) {
            Shock shock = (Shock) target;
            boolean whole = namesWholeRecord(attribute);
            FILES.stream().filter(other -> whole || namesWholeRecord(other)).forEach(shock::eUnset);
            shock.eUnset(attribute);
            if (FILES.stream().noneMatch(shock::eIsSet)) {
              shock.setUnit(null);
              shock.unsetDt();
            }
            shock.eSet(attribute, name);
            Optional<RecordUnit> before = RecordUnit.named(String.valueOf(shock.getUnit()));
            if (before.isPresent() && !hints.unit().or(() -> before).equals(before)
                || shock.isSetDt() && hints.step().orElse(shock.getDt()) != shock.getDt()) {
              throw TEXT.refusal("case.otherUnit");
            }
            hints.unit().ifPresent(unit -> shock.setUnit(unit.symbol()));
            hints.step().ifPresent(shock::setDt);
          }
        });
  }

  public static HouseEdit addPush() {
    PushCase push = KigumiFactory.eINSTANCE.createPushCase();
    push.setId(TEXT.get("case.push"));
    push.setTo(0.2);
    return add(push);
  }

  /** A repeat of the last shock. */
  public static HouseEdit addAftershock(ShakeCase shake) {
    return new HouseEdit(
        TEXT.get("case.aftershock"),
        context ->
            shake
                .getShocks()
                .add(
                    EcoreUtil.copy(
                        (shake.getShocks().isEmpty() ? veryRare() : shake).getShocks().getLast())));
  }

  /** Records are named from the house's folder, so saving it elsewhere must rename them. */
  public static HouseEdit rebase(Path from, Path to) {
    return new HouseEdit(
        TEXT.get("case.rebase"),
        context ->
            context.house().getLoadCases().stream()
                .flatMap(saved -> saved.eContents().stream())
                .filter(Shock.class::isInstance)
                .forEach(
                    shock -> {
                      for (EAttribute attribute : FILES) {
                        if (shock.eGet(attribute) instanceof String name
                            && !name.isEmpty()
                            && BuiltInWave.named(name).isEmpty()) {
                          shock.eSet(attribute, nameFrom(to, from.resolve(name)));
                        }
                      }
                    }));
  }

  /** Relative for a file in or under the folder, so that both can be moved together. */
  public static String nameFrom(Path folder, Path file) {
    Path whole = file.toAbsolutePath().normalize();
    Path base = folder.toAbsolutePath().normalize();
    return (whole.startsWith(base) ? base.relativize(whole) : whole)
        .toString()
        .replace(File.separatorChar, '/');
  }

  private static HouseEdit add(LoadCase pattern) {
    return new HouseEdit(
        TEXT.get("case.add"),
        context -> {
          LoadCase added = EcoreUtil.copy(pattern);
          added.setId(EditContext.freeId(added.getId(), context.house().getLoadCases()));
          context.house().getLoadCases().add(added);
        });
  }
}
