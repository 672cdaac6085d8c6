/** Stores of electricity. */
@NonNullByDefault
package org.forebay.assets.battery;

import org.eclipse.jdt.annotation.NonNullByDefault;
