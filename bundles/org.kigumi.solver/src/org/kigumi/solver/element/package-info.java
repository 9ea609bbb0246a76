/**
 * The element sets of the method: beams, joints and panel diagonals. Every deformation is measured
 * in a way that rigid motion does not change, and the forces are its exact gradient, so momentum
 * and energy hold through any tumble.
 */
@NonNullByDefault
package org.kigumi.solver.element;

import org.eclipse.jdt.annotation.NonNullByDefault;
