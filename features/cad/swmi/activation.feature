@needs:swmi.cad.activation
Feature: Activation and deactivation
  prETS 300 392-12-6, 6.5.3.3 and 6.2.1; readings D18 and D19

  Scenario Outline: ACTIVATE from <authority> is acknowledged, and takes effect
    Given Alice has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |
      | activation  | deactivate  |
    And <sender> is <authority>
    When <sender> requests CAD ACTIVATE:
      | users | <user> |
    Then <sender> gets CAD ACTIVATE ACK saying accepted
    And Alice's calls are halted for Dave

    Examples:
      | case          | sender | authority          | user         |
      | CAD-SWMI-16.1 | Frank  | an authorized user | Alice        |
      | CAD-SWMI-16.2 | Dave   | a dispatcher       | Alice by TSI |

  Scenario Outline: DEACTIVATE from <authority> is acknowledged, and keeps the definition
    Given Alice has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |
    And <sender> is <authority>
    When <sender> requests CAD DEACTIVATE:
      | users | <user> |
    Then <sender> gets CAD DEACTIVATE ACK saying accepted
    And Alice's calls go straight through
    And an interrogation by <sender> shows:
      | users       | Alice       |
      | service     | as declared |
      | dispatchers | Dave        |
      | activation  | deactivate  |

    Examples:
      | case          | sender | authority          | user         |
      | CAD-SWMI-16.3 | Frank  | an authorized user | Alice by TSI |
      | CAD-SWMI-16.4 | Dave   | a dispatcher       | Alice        |

  Scenario Outline: ACTIVATE that names the <which> of two dispatchers has that one asked
    Given Alice has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave, Erin  |
      | activation  | deactivate  |
    And Frank is an authorized user
    And Dave is a dispatcher
    And Erin is a dispatcher
    When Frank requests CAD ACTIVATE:
      | users       | Alice        |
      | dispatchers | <dispatcher> |
    Then Frank gets CAD ACTIVATE ACK saying accepted
    And Alice's calls are halted for <dispatcher>

    Examples:
      | case          | which  | dispatcher |
      | CAD-SWMI-16.5 | first  | Dave       |
      | CAD-SWMI-16.6 | second | Erin       |

  @CAD-SWMI-16.7
  Scenario: ACTIVATE that names no dispatcher is against all that are defined
    Given Alice has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave, Erin  |
      | activation  | deactivate  |
    And Frank is an authorized user
    And Dave is a dispatcher
    And Erin is a dispatcher
    When Frank requests CAD ACTIVATE:
      | users | Alice |
    Then Frank gets CAD ACTIVATE ACK saying accepted
    And an interrogation by Frank shows:
      | users       | Alice       |
      | service     | as declared |
      | dispatchers | Dave, Erin  |
    When Frank requests CAD DEFINE:
      | users       | Alice  |
      | change      | delete |
      | dispatchers | Dave   |
    Then Frank gets CAD DEFINE ACK saying accepted
    And Alice's calls are halted for Erin

  @CAD-SWMI-16.8 @needs:swmi.cad.group_calls @needs:swmi.cad.basic_services=incoming_speech
  Scenario: A group's restriction can be activated
    Given the group has the CAD definition:
      | incoming    | speech     |
      | dispatchers | Dave       |
      | activation  | deactivate |
    And Frank is an authorized user
    When Frank requests CAD ACTIVATE:
      | users | the group |
    Then Frank gets CAD ACTIVATE ACK saying accepted
    When Alice makes speech call G to the group
    Then call G is halted for Dave
    And the dispatcher can reject call G

  @CAD-SWMI-16.9 @needs:swmi.cad.destination @needs:swmi.cad.basic_services=outgoing_speech
  Scenario: DEACTIVATE keeps the listed destinations
    Given Alice has the CAD definition:
      | outgoing     | speech |
      | destinations | Bob    |
      | dispatchers  | Dave   |
    And Frank is an authorized user
    And Frank requests CAD DEACTIVATE:
      | users | Alice |
    And Frank gets CAD DEACTIVATE ACK saying accepted
    Then an interrogation by Frank shows:
      | users        | Alice      |
      | outgoing     | speech     |
      | destinations | Bob        |
      | dispatchers  | Dave       |
      | activation   | deactivate |

  Scenario Outline: ACTIVATE <what> is refused, and changes nothing
    Given Alice has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |
      | activation  | deactivate  |
    And Frank is an authorized user
    And Dave is a dispatcher
    When <sender> requests CAD ACTIVATE:
      | users       | <user>       |
      | dispatchers | <dispatcher> |
    Then <sender> gets CAD ACTIVATE ACK saying <reason>
    And Alice's calls go straight through

    Examples:
      | case          | what                             | sender | user         | dispatcher   | reason                                                                       |
      | CAD-SWMI-17.1 | from a user with no authority    | Grace  | Alice        | Dave         | user not authorized or dispatcher not authorized                             |
      | CAD-SWMI-17.2 | for an unknown user              | Frank  | the stranger | Dave         | user not valid                                                               |
      | CAD-SWMI-17.3 | against an unknown dispatcher    | Frank  | Alice        | the stranger | dispatcher not valid or no dispatcher available                              |
      | CAD-SWMI-17.4 | against one who is no dispatcher | Frank  | Alice        | Grace        | dispatcher not authorized or dispatcher not valid or no dispatcher available |

  @CAD-SWMI-17.5
  Scenario: ACTIVATE for a user without CAD is refused
    Given Alice has no CAD subscription
    And Frank is an authorized user
    When Frank requests CAD ACTIVATE:
      | users | Alice |
    Then Frank gets CAD ACTIVATE ACK saying refused as without CAD
    And Alice's calls go straight through

  Scenario Outline: DEACTIVATE <what> is refused, and changes nothing
    Given Alice has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |
    And Frank is an authorized user
    When <sender> requests CAD DEACTIVATE:
      | users | <user> |
    Then <sender> gets CAD DEACTIVATE ACK saying <reason>
    And Alice's calls are halted for Dave

    Examples:
      | case          | what                                | sender | user           | reason                                           |
      | CAD-SWMI-17.6 | from the restricted user            | Alice  | Alice          | user not authorized or dispatcher not authorized |
      | CAD-SWMI-17.7 | for an unknown user                 | Frank  | the stranger   | user not valid                                   |
      | CAD-SWMI-17.8 | for the same SSI in another network | Frank  | Alice of North | refused as without CAD                           |

  @CAD-SWMI-17.9 @needs:swmi.cad.limited_authority
  Scenario: DEACTIVATE outside a dispatcher's responsibility is refused, and changes nothing
    Given Alice has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |
    And Erin is a dispatcher for Bob alone
    When Erin requests CAD DEACTIVATE:
      | users | Alice |
    Then Erin gets CAD DEACTIVATE ACK saying user not authorized or dispatcher not authorized
    And Alice's calls are halted for Dave

  @CAD-SWMI-17.10 @needs:swmi.cad.limited_authority
  Scenario: ACTIVATE outside a dispatcher's responsibility is refused, and changes nothing
    Given Alice has the CAD definition:
      | service     | as declared |
      | dispatchers | Dave        |
      | activation  | deactivate  |
    And Erin is a dispatcher for Bob alone
    When Erin requests CAD ACTIVATE:
      | users | Alice |
    Then Erin gets CAD ACTIVATE ACK saying user not authorized or dispatcher not authorized
    And Alice's calls go straight through
