package org.example.tether;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.kigumi.model.KigumiPackage;
import org.kigumi.model.impl.SpanImpl;

/** A firm's metamodel of one class, with as little as EMF's generator would write for it. */
public final class TetherPackage {
  public static EPackage eINSTANCE = EcoreFactory.eINSTANCE.createEPackage();

  private static final EClass TETHER = EcoreFactory.eINSTANCE.createEClass();

  /** Holds its two ends to the ground, sideways. */
  public static final class Tether extends SpanImpl {
    @Override
    protected EClass eStaticClass() {
      return TETHER;
    }
  }

  static {
    TETHER.setName("Tether");
    TETHER.setInstanceClass(Tether.class);
    TETHER.getESuperTypes().add(KigumiPackage.Literals.SPAN);
    eINSTANCE.setName("tether");
    eINSTANCE.setNsPrefix("t");
    eINSTANCE.setNsURI("urn:example:tether");
    eINSTANCE.getEClassifiers().add(TETHER);
    eINSTANCE.setEFactoryInstance(
        new EFactoryImpl() {
          @Override
          public EObject create(EClass type) {
            return new Tether();
          }
        });
    EPackage.Registry.INSTANCE.put(eINSTANCE.getNsURI(), eINSTANCE);
  }

  private TetherPackage() {}
}
