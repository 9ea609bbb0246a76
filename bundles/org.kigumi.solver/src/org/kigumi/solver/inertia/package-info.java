/**
 * The inertia that makes a long step stable, by selective mass scaling (Olovsson, Simonsson and
 * Unosson, 2005). Central differences are stable while the mass matrix is at least Δt²/4 times the
 * damped stiffness.
 */
@NonNullByDefault
package org.kigumi.solver.inertia;

import org.eclipse.jdt.annotation.NonNullByDefault;
