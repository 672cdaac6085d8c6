/** What every method trains: for each stage, cuts on the cost of all later stages. */
@NonNullByDefault
package org.forebay.core.policy;

import org.eclipse.jdt.annotation.NonNullByDefault;
