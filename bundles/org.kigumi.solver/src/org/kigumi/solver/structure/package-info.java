/** What is analysed: nodes, elements and ground. */
@NonNullByDefault
package org.kigumi.solver.structure;

import org.eclipse.jdt.annotation.NonNullByDefault;
