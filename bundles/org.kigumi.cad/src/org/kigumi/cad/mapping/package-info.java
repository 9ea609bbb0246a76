/** The table that turns a CAD program's names into roles and catalogue ids. */
@NonNullByDefault
package org.kigumi.cad.mapping;

import org.eclipse.jdt.annotation.NonNullByDefault;
