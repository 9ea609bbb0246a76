/** The state of nodes, as the kernels read and write it. */
@NonNullByDefault
package org.kigumi.solver.node;

import org.eclipse.jdt.annotation.NonNullByDefault;
