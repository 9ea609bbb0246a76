/** A brace of superelastic alloy, which dissipates energy and then pulls its bay back upright. */
@NonNullByDefault
package org.example.brace;

import org.eclipse.jdt.annotation.NonNullByDefault;
