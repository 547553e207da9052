// Runs the recipes for frameworks against the real ones.
import { recipesIn, runRecipes } from '../fixtures/recipes.mjs';

/** The earlier versions of tRPC, which get the same recipe. */
const OLD_TRPC = ['trpc10', 'trpc11-0'];

const recipes = recipesIn('docs/recipes.md');
for (const name of OLD_TRPC) recipes[`${name}-router.ts`] = recipes['trpc-router.ts'].replace('@trpc/server', name);
runRecipes(import.meta.dirname, recipes);
