package org.kigumi.edit.review;

import org.eclipse.emf.ecore.EObject;
import org.kigumi.diagnostics.Problem;
import org.kigumi.model.check.FixableFault;

/** A problem, with the object of the house that has it. */
public record LocatedProblem(Problem problem, FixableFault fault, EObject subject) {}
