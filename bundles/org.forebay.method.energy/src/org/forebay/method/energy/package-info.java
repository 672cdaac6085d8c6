/** The method that trains on stored energy instead of volume. */
@NonNullByDefault
package org.forebay.method.energy;

import org.eclipse.jdt.annotation.NonNullByDefault;
