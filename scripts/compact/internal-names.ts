/**
 * The properties that the compact build renames, the commonest first. No object that has one is handed to an app, to the
 * platform or to another build, and `test/compact.test.ts` fails if a name comes to be used on one that is. A name that
 * is left out only costs a few bytes.
 */
export const INTERNAL_NAMES: string[] = `
  scope site node parent sent template onEmpty next open own rank conversion settings first spec isReader stopped base
  level turn fail notes failed actions inside branch failures looksBack opens fallback all workspace waiting dataPath
  convertForm load issue repeats lookup schemas active plan convert shared conditions byName keyed pushed impliedBy
  facts slot turns stopsAtFirst languageFor order isTrier extras skipsSchemas referenced annotations presence implied
  allowsBlank isStrict runsChecks toValue parsed running paused abandon last offsetAt subject firstRank lastRank
  customFilterId isFatal isBuiltIn isForm isPartialInside sceneLevel partialFrom firstAt walk isCut pending isFull
  below timeZones ahead plans planOf conclude controls isOurs outer hasOwnOptions declared judgesBeforeActions
  withheld byValue isIndexed catalogue chosen hasChoice hasFixedPath byContent printOf topic hasRoom comparer
  summary isOver takeTurn pauses endLoop release leaveToServer trier upTo aside keepsNotes record isValue isOrdered
  fixed addPlan settingsFor checkValue refuseIfTooDeep offsetOn isKey isFixed wrongType lookups relation lookUp
  isInBranch whens varies lists excluding draft condition compared comparison isLazy lazyPlans findFault needsScene
  contentOf extra reject suspend advance untilDone acceptLanguage fingerprints asking earliest isDeep note mostIssues
  planFor refuse planned checker rendered show liveAmong isEager readShape writeShape likelyPaths readsContent
  isTransient tooLong shapeTuple onJson announced isForKeys place expandField known choice lacksTag planApart
  expandWhen whensAt planIfConditional whenPlanner branchesBeside lazyLoader expandShape extendBranches choiceOf
  choicePlanner planKeys planTuple keysOfTuple variantUnder decidingAround whenBody openWhen lazyBody walkLazy
  openLazy refuseTooDeep choiceWalk openChoice hasBranchFor walkKeys readsFiles language runs reports levels outline
  describeWhen describeConditional describeChoice describeTuple describeKeys isReply amend
  writeWhen referToLazy typings prepared keyAsSent hasTuple isAlone typeOfChoice withoutHoles isChoiceRequired refer
  formsInside withReasons readers whileDeciding
`
  .trim()
  .split(/\s+/);
