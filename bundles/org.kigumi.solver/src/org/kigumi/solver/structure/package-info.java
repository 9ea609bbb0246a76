/** What is analysed: nodes, elements and ground, and the time step that they allow. */
@NonNullByDefault
package org.kigumi.solver.structure;

import org.eclipse.jdt.annotation.NonNullByDefault;
