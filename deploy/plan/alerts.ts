import { gcloud, printing, type Flags } from '../gcloud.js';
import { resourceName, type Region } from '../region.js';
import {
  failUnlessListed,
  read,
  run,
  text,
  unlessListed,
  WORK,
  writeJson,
  type Action,
  type Step,
  type Variable,
} from '../steps.js';
import { DEAD_LETTER_SUBSCRIPTION } from './topics.js';

interface Alert {
  name: string;
  meaning: string;
  condition: object;
  strategy?: object;
}

const CHANNEL: Variable = { variable: 'ALERT_CHANNEL' };

/** Set off by a log entry whose `alert` field has its name. */
function logged(name: string, meaning: string): Alert {
  return logMatch(name, meaning, `resource.type="cloud_run_revision" jsonPayload.alert="${name}"`);
}

function logMatch(name: string, meaning: string, filter: string): Alert {
  return {
    name,
    meaning,
    condition: { conditionMatchedLog: { filter } },
    strategy: { notificationRateLimit: { period: '900s' }, autoClose: '1800s' },
  };
}

function subscriptionAbove(id: string, metric: string, thresholdValue: number): object {
  return {
    conditionThreshold: {
      filter: [
        'resource.type="pubsub_subscription"',
        `resource.labels.subscription_id=${id}`,
        `metric.type="pubsub.googleapis.com/subscription/${metric}"`,
      ].join(' AND '),
      aggregations: [{ alignmentPeriod: '60s', perSeriesAligner: 'ALIGN_MAX' }],
      comparison: 'COMPARISON_GT',
      thresholdValue,
      duration: '0s',
    },
  };
}

const ALERTS: Alert[] = [
  logged('OUTBOX_BACKED_UP', 'Changes have waited over five minutes for their audit entries.'),
  logged('WRONG_REGION_MESSAGE', 'A message for a tenant of another region was dropped.'),
  logged('WRONG_CLOCK', "An instance's clock, or a tenant's latest stamp, is over 5 s wrong."),
  logged('SIGNING_KEYS_UNREADABLE', 'A function could not read the signing keys.'),
  logged('MODEL_FALLBACK', 'Vertex AI gave no policy, so the built-in reader was asked.'),
  logged('REFRESH_TOKEN_REUSED', "An agent's refresh token was used twice, and may be stolen."),
  // Only the sweep raises OUTBOX_BACKED_UP, so its own failure needs another voice.
  logMatch(
    'SWEEP_FAILED',
    'The sweep failed, so lost events, the audit entries of windows, or the insights are waiting.',
    `resource.type="cloud_scheduler_job" resource.labels.job_id="${resourceName('sweep')}" severity>=ERROR`,
  ),
  {
    name: 'DEAD_LETTERS',
    meaning: 'Messages that could not be handled are waiting. They are kept for seven days.',
    condition: subscriptionAbove(`"${DEAD_LETTER_SUBSCRIPTION}"`, 'num_undelivered_messages', 0),
  },
  // A message takes two hours to become a dead letter, and never does if delivery has stopped.
  {
    name: 'TRIGGER_BEHIND',
    meaning: 'A message has waited over five minutes for its trigger.',
    condition: subscriptionAbove('starts_with("eventarc-")', 'oldest_unacked_message_age', 300),
  },
];

export function alertStep(region: Region): Step {
  return {
    title: 'Set up the alerts',
    actions: [
      ...channelActions(region),
      ...ALERTS.flatMap((alert) => policyActions(region, alert)),
    ],
  };
}

/** Monitoring numbers its resources itself, so they are found by their display names. */
function named(displayName: string): Flags {
  return { filter: `displayName="${displayName}"`, ...printing('name') };
}

function channelActions(region: Region): Action[] {
  const path = 'beta monitoring channels';
  const displayName = 'nexa-policy email';
  const labels = `email_address=${region.alertEmail}`;
  const create = gcloud(region, `${path} create`, [], {
    'display-name': displayName,
    type: 'email',
    'channel-labels': labels,
    ...printing('name'),
  });
  return [
    read(CHANNEL, gcloud(region, `${path} list`, [], named(displayName))),
    unlessListed(
      { list: CHANNEL },
      [read(CHANNEL, create)],
      [run(gcloud(region, `${path} update`, [CHANNEL], { 'update-channel-labels': labels }))],
    ),
    failUnlessListed({ list: CHANNEL }, 'gcloud did not name the new notification channel.'),
  ];
}

function policyActions(region: Region, { name, meaning, condition, strategy }: Alert): Action[] {
  const path = 'alpha monitoring policies';
  const displayName = `nexa-policy ${name}`;
  const existing: Variable = { variable: 'ALERT_POLICY' };
  const file = text`${WORK}/${name}.json`;
  const channels = [CHANNEL, ...(region.alertChannels ?? []).map((channel) => `,${channel}`)];
  const policy = { 'policy-from-file': file };
  return [
    writeJson(file, {
      displayName,
      combiner: 'OR',
      enabled: true,
      conditions: [{ displayName: name, ...condition }],
      alertStrategy: strategy,
      documentation: {
        mimeType: 'text/markdown',
        content: `${region.name}: ${meaning} See "Alerts" in docs/operating.md.`,
      },
    }),
    read(existing, gcloud(region, `${path} list`, [], named(displayName))),
    unlessListed(
      { list: existing },
      [run(gcloud(region, `${path} create`, [], { ...policy, 'notification-channels': channels }))],
      [
        run(
          gcloud(region, `${path} update`, [existing], {
            ...policy,
            'set-notification-channels': channels,
          }),
        ),
      ],
    ),
  ];
}
