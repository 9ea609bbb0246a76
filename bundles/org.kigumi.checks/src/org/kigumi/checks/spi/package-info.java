/**
 * What a plug-in implements to add a design check. Quantities are in SI unless their names say
 * otherwise.
 */
@NonNullByDefault
package org.kigumi.checks.spi;

import org.eclipse.jdt.annotation.NonNullByDefault;
